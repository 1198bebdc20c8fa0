/** Reads and writes documents: from bytes to positions, with the line of every fault, and back. Internal. */
@NullMarked
package dev.judgecall.document;

import org.jspecify.annotations.NullMarked;
