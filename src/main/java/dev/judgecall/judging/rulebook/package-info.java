/** What rule numbers mean: our own titles, and the official text from a file that the user has. */
@NullMarked
package dev.judgecall.judging.rulebook;

import org.jspecify.annotations.NullMarked;
