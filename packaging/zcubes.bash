# shellcheck shell=bash
# Bash completion for zcubes. The commands and options come from its own help.

_zcubes() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]}
    local shapes='cubes tetrahedra octahedra triangles squares hexagons' choices=
    local what="$shapes solids polygons cube-points A098928 A103158 A178797 A338791 A102698 A334881
        A338322 A338323 A103501 A000537 A002415 A108279 A269747 A216173 A334581 A334891
        A000332 A011779 A328787 A008893 A339483"
    case $before in
    --format) choices='text csv json' && [[ $command == classes ]] && choices+=' latex' ;;
    --method | --kernel) choices=$("$1" help count | sed -n "s/^  $before . *//p" | sed 's/(default)//; s/,//g; s/ or / /') ;;
    --by) choices=orientation && [[ $command != plot && $command != table ]] && choices+=' size class' ;;
    --orientation) choices='aligned turned oblique tilted' ;;
    --within) choices='cube square tetrahedron triangle hexagon' ;;
    --up-to) choices='translation symmetry congruence' ;;
    --axis) choices='100 110 111' ;;
    --layout) choices='flat layers staggered points' ;;
    --as) choices='euler axis-angle quaternion matrix' ;;
    --tolerance) choices='brandon palumbo-aust' ;;
    --unit) choices='degrees radians' ;;
    --caption) choices='number side area volume' ;;
    --scale) choices='linear log n5' ;;
    -*) ;;
    *)
        case $COMP_CWORD:$command in
        1:* | 2:help) choices=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p') ;;
        2:count | 2:table | 2:verify | *:plot) choices=$what ;;
        2:estimate) choices="$shapes solids polygons A098928 A103158 A178797 A338791 A102698 A334881
            A338322 A338323" ;;
        2:list | 2:find) choices=$shapes ;;
        2:construct) choices='cube tetrahedron octahedron triangle square hexagon' ;;
        esac
        ;;
    esac
    if [[ $word == -* ]]; then
        choices=$("$1" help "${command##-*}" 2>/dev/null | sed -n '/^Options/,/^$/p' | grep -o -- '--[a-z-]*')
        choices=${choices:---help --version}
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _zcubes zcubes
