/* The constants that were chosen by measuring. No result depends on any of them.
 *
 * A checkpoint holds its own plan, so these may change from one release to the next. The parts of a
 * job are planned apart, on any machine, so those that shape a plan are integers.
 */
#pragma once

#include <stdint.h>

/* ---- Runs ---- */

enum {
    /* Nanoseconds: twenty times what it takes to start and join a thread. */
    ZC_WORK_FOR_A_THREAD = 1000000,

    /* Of the memory that is available, the threads take this much at most, and leave the rest to
     * the host. Below ZC_NEGLIGIBLE_MEMORY bytes, asking the system would cost more than it saves.
     */
    ZC_PERCENT_OF_MEMORY = 50,
    ZC_NEGLIGIBLE_MEMORY = 16 << 20,

    /* Often enough that Ctrl-C feels immediate. */
    ZC_REPORTS_A_SECOND = 20,

    /* A crash loses a minute; a save that is slow lengthens this to a hundred times its own time.
     */
    ZC_SECONDS_BETWEEN_SAVES = 60,

    /* A check is announced if it takes this many times as long as its count, and this long. */
    ZC_TIMES_OF_A_LONG_CHECK = 4,
    ZC_SECONDS_OF_A_LONG_CHECK = 10,

    /* Locks for a sum that tasks add to in place: more than there are likely to be threads in it.
     */
    ZC_STRIPES = 256
};

/* ---- Plans ---- */

enum {
    /* Nanoseconds. A task is long beside its commit, and short beside a wait for the last one. */
    ZC_TASK_COST = 2000000,

    /* And it lasts this much more for each cell that its commit moves, at about 10 ns a cell. */
    ZC_TASK_COST_OF_A_CELL = 1000,

    /* Parts come out equal only if each has many tasks. For that, a task may be cut to a twelfth of
     * its usual cost, which wastes a twentieth of the time. */
    ZC_TASKS_OF_A_PART = 32,
    ZC_FINEST_CUT = 12,

    /* Nanoseconds to plan and start even the least job. */
    ZC_COST_OF_A_JOB = 20000,

    /* Keeps the list of done tasks in a checkpoint short. */
    ZC_MOST_TASKS_OF_A_STAGE = 4096
};

/* What a step of each method costs, by kernel: `auto` takes the method whose steps add up to the
 * least. The row of ZC_KERNEL_AUTO stands for no machine in particular. It chooses the method of a
 * job in parts, and gives a plan its costs. The others are fitted to where two methods take as
 * long, and bench/choice.c shows how well.
 */
static const struct {
    uint32_t point;          /* tallied, by shells */
    uint32_t point_in_a_box; /* at all its scales, by pointwise */
    uint32_t piece;          /* summed, by lines */
    uint32_t shifted[3]; /* each unit of width^1.5, by shifts: cubes, tetrahedra and octahedra */
    uint32_t sheets[3];  /* each unit of n log2 n, by sheets */
} zc_picoseconds[] = {{1000, 3200, 9000, {1120, 2420, 3300}, {9400, 20500, 16000}},
                      {1150, 2500, 7000, {570, 1630, 1600}, {7050, 15000, 11400}},
                      {1300, 4200, 12500, {600, 1700, 1830}, {7100, 15700, 12900}},
                      {3400, 15700, 47000, {1650, 2900, 3500}, {16100, 35000, 27100}}};

/* ---- Shells ---- */

enum {
    /* 512 KB of tally stays in a second-level cache. */
    ZC_CELLS_OF_A_SHELL = 32768,

    /* A step along a line widens a solid by about 2 sqrt(width). A shell spans this many times
     * sqrt(width), even if it outgrows the cache, to repay finding where each line leaves it. */
    ZC_ROOTS_IN_A_SHELL = 16,

    /* Within the tetrahedron a step is longer, and a cell of the tally is one byte. */
    ZC_ROOTS_IN_A_SHELL_OF_DEPTHS = 80,

    /* Nanoseconds for a cell's symmetric points, and to move it and save it; a point takes 1. */
    ZC_COST_OF_A_CELL = 100
};

/* ---- Lines ---- */

enum {
    /* In a cubic grid, lines take the scales t with this times t^3 at most n. One more scale by
     * lines then costs what it saves in the shells. */
    ZC_GRID_FOR_A_CUBED_SCALE = 500,

    /* In a box, they take those that leave a room of this much, where a line has enough points to
     * repay its six sums. */
    ZC_LEAST_ROOM_FOR_LINES = 35000,

    /* Where a figure counts once, a line costs so little that they take the scales t with this
     * times t^2 at most the shortest side. */
    ZC_GRID_FOR_A_SQUARED_SCALE = 16,
    ZC_LENGTHS_FOR_A_PIECE = 8
};

/* ---- Burnside ---- */

enum {
    ZC_COST_OF_MIRROR_PLANES = 300, /* nanoseconds, for each unit of the last side */
    ZC_COST_OF_A_UNIT_WIDTH = 20    /* and for each width in the planes of the unit cube */
};

/* ---- Marks ---- */

enum {
    /* 32 KB stay in the first-level cache. A block is larger if a row would get fewer marks. */
    ZC_LEAST_BITS_OF_A_BLOCK = 1 << 18,
    ZC_MARKS_OF_A_ROW = 32,

    /* Within one of this many bands the marks lie about evenly. */
    ZC_BANDS_OF_SIZES = 32,

    ZC_COST_OF_A_MARK = 2 /* nanoseconds */
};

/* Within the tetrahedron: for cubes, tetrahedra and octahedra; to sum places, and to count once. */
static const struct {
    uint32_t grid_for_a_cubed_scale[2]; /* as in a cubic grid */
    uint32_t
        pieces[2]; /* the cost of the lines up to a depth, in 10^-4 pieces for each depth^1.5 */
} zc_stack_line_tuning[] = {
    {{2000, 500}, {100, 30}}, {{500, 100}, {400, 100}}, {{500, 100}, {150, 40}}};

/* ---- Lines and strands ---- */

enum {
    /* The hole has the radius Z where the greatest side is this times Z^3. */
    ZC_SIDE_FOR_A_CUBED_HOLE = 20,

    /* Nanoseconds, for even the least g. */
    ZC_COST_OF_A_TERM = 3000
};

/* For each unit of (greatest side)^(5/3), by kernel: triangles, squares and hexagons, in a box and
 * within the tetrahedron. The first two rows are those of AVX2, scaled as a piece is. */
static const uint32_t zc_picoseconds_of_tracks[][3][2] = {
    {{10000, 15000}, {8000, 11000}, {10000, 14000}},
    {{8000, 12000}, {6000, 8500}, {8000, 11500}},
    {{14000, 20000}, {11000, 15000}, {14000, 20000}},
    {{47000, 80000}, {32000, 50000}, {47000, 70000}}};

/* ---- Cube-points ---- */

enum {
    /* With its gcds and its weight, a point costs pointwise this many times as much; more if it
     * goes to a histogram. */
    ZC_POINTS_FOR_A_WEIGHTED_ONE = 5,
    ZC_POINTS_FOR_A_WEIGHTED_CELL = 15,

    /* Lines take the scales t with this times (k t)^2 at most the shortest side, where they sum k
     * orders of the sides. */
    ZC_GRID_FOR_A_SCALE_OF_DIVISORS = 2500,

    /* A progression goes point by point if this times its modulus exceeds the root of the side. */
    ZC_ROOT_FOR_A_SPARSE_MODULUS = 32,

    /* Each of the few divisors up to this norm is shared among tasks. */
    ZC_NORM_OF_A_SMALL_DIVISOR = 256,

    /* The cost of one scale, in 10^-3 pieces of lines for each side^1.5 log2 side. */
    ZC_PIECES_OF_DIVISORS = 16
};

/* The per cent of that for the divisor 1, the other small ones and the large. */
static const uint32_t zc_shares_of_divisors[] = {43, 45, 12};

/* ---- Sheets ---- */

/* For cubes, tetrahedra and octahedra. */
static const struct {
    /* Sheets take the scales t with this times t^3 at most the greatest width. One more then costs
     * what it saves in shifts. */
    uint32_t width_for_a_cubed_scale;

    /* Nanoseconds for each family of curves at one scale, for each unit of its greatest width. */
    uint32_t cost[6];
} zc_sheet_tuning[] = {
    {400, {75, 34}}, {540, {70, 34, 32, 15, 24, 22}}, {2000, {0, 0, 150, 120, 35, 30}}};

enum {
    /* A batch lasts this many nanoseconds times sqrt(width), to repay planting its trees. Parts of
     * a job may cut it in a few, since some levels have ten times the segments of others. */
    ZC_COST_OF_A_BATCH_FOR_A_ROOT = 4000,
    ZC_MOST_CUTS_OF_A_BATCH = 3,

    /* It has room for this many segments, and points, for each line that a tree can have. */
    ZC_EXTENTS_IN_A_BATCH = 24,

    /* All but the busiest 1 to 2 MB of a tree is worth fetching ahead. */
    ZC_NODES_IN_THE_CACHE = 2048,

    /* Past this n, few segments have so few places that one word and a double give them. */
    ZC_GRID_OF_FEW_PLACES = 1 << 28
};

/* ---- Shifts ---- */

enum {
    /* A strip of 256 offsets has 10 to 16 KB of differences, and its events over 32 values of u
     * about as much: both stay in the first-level cache. */
    ZC_STRIP_BITS = 8,
    ZC_BAND_BITS = 5,

    /* 1 KB: long enough to be prefetched, short enough that half-empty ones waste little. */
    ZC_EVENTS_OF_A_CHUNK = 128,

    /* 24 MB where events lie thickest. With fewer, each line is searched more often. */
    ZC_EVENTS_OF_A_SLAB = 3 << 20,

    /* A smaller block would not repay its search of all the lines. A larger one would take a thread
     * past 64 MB. */
    ZC_LEAST_OFFSETS = 4096,
    ZC_MOST_OFFSETS = 3 << 16,

    /* Parts of a job may cut a block in this many, at a twentieth more time. */
    ZC_MOST_CUTS_OF_A_BLOCK = 2,

    /* The widths of a table under one lock: a tenth of a millisecond of adding. */
    ZC_CELLS_OF_A_STRIPE = 1 << 14,

    /* Nanoseconds, for those of one cell, which is then met for the first time. */
    ZC_COST_OF_SYMMETRIC_POINTS = 200,

    /* Nanoseconds, for the memory that even a small job touches. */
    ZC_COST_OF_STARTING_SHIFTS = 200000
};

enum { ZC_KNOTS = 9 };

/* For cubes, tetrahedra and octahedra. */
static const struct {
    /* A block has this many times sqrt(width) offsets. Each block passes once over the histogram,
     * so it must be long beside a shift; but a longer one has more slabs. */
    uint32_t roots_in_a_block;

    /* In a thousand pairs of an offset and a value of u, where they lie thickest. */
    uint32_t events;

    /* The cost of an offset in thousandths of the mean, for the negative ones and for the others.
     * Knot i is (i / 8)^2 of the way from 0 to the last. */
    uint16_t load[2][ZC_KNOTS];
} zc_shift_tuning[] = {{48,
                        70,
                        {{1700, 1550, 1300, 950, 680, 470, 300, 130, 60},
                         {3400, 3150, 2800, 2280, 1800, 1100, 530, 190, 40}}},
                       {40,
                        130,
                        {{3900, 3700, 2900, 2400, 1600, 950, 550, 220, 20},
                         {4900, 4200, 3200, 2150, 1300, 790, 400, 170, 20}}},
                       {16,
                        650,
                        {{4700, 4500, 3950, 2750, 1500, 820, 470, 160, 30},
                         {3600, 3200, 2400, 1550, 950, 450, 220, 100, 50}}}};

/* ---- Reading a table out ---- */

enum {
    /* Cells that are scaled at a time: 320 KB, which stays in a second-level cache. */
    ZC_CELLS_SCALED_TOGETHER = 8192,

    /* Terms that a thread turns into text at a time, in about ten times what it takes to start. */
    ZC_TERMS_PRINTED_TOGETHER = 16384
};
