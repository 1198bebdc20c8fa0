/** Options that several commands share. */
@NullMarked
package dev.judgecall.cli.options;

import org.jspecify.annotations.NullMarked;
