/* The public calls that write a scene or a chart: its format, and where its bytes go. */
#include <errno.h>
#include <locale.h>
#include <string.h>
#include <strings.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "array.h"
#include "atomic_file.h"
#include "paths.h"
#include "picture/chart.h"
#include "picture/fonts.h"
#include "picture/meshes/mesh.h"
#include "picture/scripts.h"
#include "picture/sheet.h"

static zc_status choose_kind(picture *p, bool is_chart)
{
    static const char *const extensions[AS_MESH] = {".svg", ".png", ".pdf", ".gp"};
    const char *const dot = p->wanted->name ? strrchr(p->wanted->name, '.') : NULL;
    const char *const extension = dot ? dot : "";
    p->kind = AS_SVG;
    while (p->kind < AS_MESH && strcasecmp(extension, extensions[p->kind]) != 0)
        p->kind++;
    if (p->kind < AS_MESH || (!is_chart && zc_find_mesh_format(extension)))
        return ZC_OK;
    if (strcasecmp(extension, ".html") == 0 || strcasecmp(extension, ".htm") == 0)
        return zc_fail(p->error, ZC_INVALID,
                       "Python makes pages for a browser, by zcubes.%s.write_html('page.html'); "
                       "a browser also shows an .svg",
                       is_chart ? "plot('cubes', 100)" : "draw('figures.txt')");
    return zc_fail(p->error, ZC_INVALID, "name the file, as by -o OUT, with the extension %s",
                   is_chart ? ".svg, .png, .pdf or .gp"
                            : ".svg, .png, .pdf, .gp, .obj, .off, .ply, .stl or .glb");
}

/* What every format asks. It also sets the kind. */
static zc_status check_file(picture *p, bool is_chart)
{
    const zc_picture *const wanted = p->wanted;
    const zc_status status = choose_kind(p, is_chart);
    if (status != ZC_OK)
        return status;
    for (size_t i = 0; i < ZC_LENGTH(wanted->sources); i++)
        if (wanted->sources[i] && zc_same_file(wanted->sources[i], wanted->name))
            return zc_fail(p->error, ZC_INVALID,
                           "%s would replace a file that is read; give it another name",
                           wanted->name);
    return wanted->title && zc_is_broken(wanted->title)
               ? zc_fail(p->error, ZC_INVALID, "the title is not UTF-8")
               : ZC_OK;
}

/* Whether gnuplot can draw it. */
static zc_status check_tools(picture *p)
{
    if (p->kind == AS_MESH)
        return ZC_OK;
    zc_status status = ZC_OK;
    if (p->kind != AS_SCRIPT)
        status =
            p->kind == AS_SVG ? zc_run_gnuplot(NULL, NULL, p->error) : zc_check_any_font(p->error);
    return status == ZC_OK ? zc_check_title(p) : status;
}

zc_status zc_check_picture(const zc_picture *wanted, zc_drawing *drawing, zc_error *error)
{
    picture p = {wanted, NULL, error};
    const zc_status status = check_file(&p, false);
    drawing->is_mesh = p.kind == AS_MESH;
    return status == ZC_OK ? check_tools(&p) : status;
}

static zc_status write_whole(const picture *p)
{
    zc_atomic_file file;
    if (zc_atomic_open_result(&file, p->wanted->name)) {
        if (zc_write_all(fileno(file.stream), p->out.at, p->out.count) && zc_atomic_commit(&file))
            return ZC_OK;
        zc_atomic_discard(&file);
    }
    return zc_fail(p->error, ZC_IO, "cannot write %s: %s", p->wanted->name, strerror(errno));
}

static zc_status deliver(const picture *p)
{
    if (p->out.is_cut_short)
        return zc_out_of_memory(p->error);
    if (!p->wanted->on_bytes)
        return write_whole(p);
    return p->wanted->on_bytes(p->out.at, p->out.count, p->wanted->context) ? zc_cancelled(p->error)
                                                                            : ZC_OK;
}

/* One of the two. The host's locale might write a decimal comma into the script. */
static zc_status save(picture *p, const zc_scene *scene, const chart *curves)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return zc_out_of_memory(p->error);
    const locale_t hosts = uselocale(plain);
    zc_status status;
    if (curves)
        status = zc_paint_chart(p, curves);
    else
        status = p->kind == AS_MESH ? zc_write_mesh(p, scene) : zc_paint_sheet(p, scene);
    uselocale(hosts);
    freelocale(plain);
    if (status == ZC_OK)
        status = deliver(p);
    free(p->out.at);
    return status;
}

zc_status zc_save_scene(const zc_scene *scene, const zc_picture *wanted, const zc_options *options,
                        zc_error *error)
{
    picture p = {wanted, options, error};
    const zc_status status = check_file(&p, false);
    if (status != ZC_OK)
        return status;
    if (p.kind == AS_MESH ? scene->figure_count == 0 : scene->panel_count == 0)
        return zc_fail(error, ZC_INVALID, "the scene is not finished, or has nothing for %s",
                       wanted->name);
    return save(&p, scene, NULL);
}

static int keep_curve(const zc_curve *curve, void *context)
{
    chart *const c = context;
    c->curves[c->count++] = *curve;
    return 0;
}

zc_status zc_save_chart(const zc_chart *asked, const zc_picture *wanted, const zc_options *options,
                        zc_error *error)
{
    enum { ORIENTATIONS = 3 };
    picture p = {wanted, options, error};
    zc_status status = check_file(&p, true);
    if (status == ZC_OK)
        status = check_tools(&p);
    if (status != ZC_OK)
        return status;
    chart c = {asked->scale, asked->job.last,
               calloc(asked->count + 1, ORIENTATIONS * sizeof *c.curves)};
    status = c.curves ? zc_plot(asked, keep_curve, &c, options, error) : zc_out_of_memory(error);
    if (status == ZC_OK)
        status = save(&p, NULL, &c);
    free(c.curves);
    return status;
}
