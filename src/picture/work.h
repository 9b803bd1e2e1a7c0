/* A file in the making. */
#pragma once

#include "base/error.h"
#include "picture/bytes.h"
#include "scene/scene.h"

typedef enum { AS_SVG, AS_PNG, AS_PDF, AS_SCRIPT, AS_MESH } picture_kind;

typedef struct {
    const zc_picture *wanted;
    zc_error *error;
    picture_kind kind;
    zc_bytes out;
} picture;

#define remark(p, ...) zc_remark((p)->wanted->on_note, (p)->wanted->note_context, __VA_ARGS__)
