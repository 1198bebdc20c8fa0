/** What the front doors on standard input and output share: lines of bounded length, and a time limit. */
@NullMarked
package dev.judgecall.pipe;

import org.jspecify.annotations.NullMarked;
