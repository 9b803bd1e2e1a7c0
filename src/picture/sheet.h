/* A scene on paper. */
#pragma once

#include "picture/work.h"

zc_status zc_paint_sheet(picture *p, const zc_scene *s);
