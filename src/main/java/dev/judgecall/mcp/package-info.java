/** The Model Context Protocol server. */
@NullMarked
package dev.judgecall.mcp;

import org.jspecify.annotations.NullMarked;
