/** Live games over JSON-RPC on a pipe. */
@NullMarked
package dev.judgecall.session;

import org.jspecify.annotations.NullMarked;
