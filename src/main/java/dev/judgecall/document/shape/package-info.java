/** Describes a part of the format once, and gets its reader, its writer and its JSON Schema from that. */
@NullMarked
package dev.judgecall.document.shape;

import org.jspecify.annotations.NullMarked;
