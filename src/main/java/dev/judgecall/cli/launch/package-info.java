/** What the launcher runs beside the command. */
@NullMarked
package dev.judgecall.cli.launch;

import org.jspecify.annotations.NullMarked;
