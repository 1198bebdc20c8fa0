/** The command line. Internal. */
@NullMarked
package dev.judgecall.cli;

import org.jspecify.annotations.NullMarked;
