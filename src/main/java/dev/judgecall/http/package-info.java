/** The HTTP service and its web page. Internal. */
@NullMarked
package dev.judgecall.http;

import org.jspecify.annotations.NullMarked;
