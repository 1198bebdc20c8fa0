/** What the commands share to talk to a terminal: streams, progress, exit codes and ordered output. Internal. */
@NullMarked
package dev.judgecall.cli.terminal;

import org.jspecify.annotations.NullMarked;
