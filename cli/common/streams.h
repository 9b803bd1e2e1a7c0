/* The standard streams, in whatever state the parent left them. */
#pragma once

/* Call first. A closed stream stays unusable, but no file can take its place; a write past the
 * limit on the size of files fails like any other; and the command ends when its reader does. */
void prepare_streams(void);

/* Writes to standard error, waiting if it is full. The run goes on if nobody reads it. */
void write_to_stderr(const char *text);
