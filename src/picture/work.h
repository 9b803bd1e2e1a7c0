/* A file in the making. */
#pragma once

#include "base/error.h"
#include "base/options.h"
#include "picture/bytes.h"
#include "scene/camera.h"

typedef enum { AS_SVG, AS_PNG, AS_PDF, AS_SCRIPT, AS_MESH } picture_kind;

typedef struct {
    const zc_picture *wanted;
    const zc_options *options;
    zc_error *error;
    picture_kind kind;
    zc_bytes out;
} picture;
