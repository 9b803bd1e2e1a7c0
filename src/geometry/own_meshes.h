/* How a mesh that zcubes wrote says so. In such a file faces never make a solid by chance, as the
 * six squares of a cube would in any other. */
#pragma once

/* The start of the header of binary STL. With "solid" it would be the text form. */
#define ZC_STL_SIGNATURE "zcubes "

/* A comment in OFF and PLY. */
#define ZC_MESH_SIGNATURE "made by zcubes"
