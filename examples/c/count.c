/* A count, and the classes of one side. Build: cc count.c $(pkg-config --cflags --libs zcubes) */
#include <zcubes.h>

static int print_class(const zc_cube *cube, void *context)
{
    (void)context;
    gmp_printf("class %s fits the grid %Zd\n", cube->csl, cube->m);
    return 0;
}

int main(void)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.check = true;
    zc_error error;
    mpz_t count;
    mpz_init(count);
    zc_status status = zc_count(count, ZC_CUBES, 100, &options, &error);
    if (status == ZC_OK) {
        gmp_printf("%Zd cubes\n", count);
        const zc_sides sides = {13, 13, NULL};
        status = zc_classes(sides, print_class, NULL, NULL, &error);
    }
    if (status != ZC_OK)
        fprintf(stderr, "%s\n", error.message);
    mpz_clear(count);
    return status != ZC_OK;
}
