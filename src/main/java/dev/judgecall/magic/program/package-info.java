/** Where a resolution has got to: its instructions in a row, and the turns of its loops. */
@NullMarked
package dev.judgecall.magic.program;

import org.jspecify.annotations.NullMarked;
