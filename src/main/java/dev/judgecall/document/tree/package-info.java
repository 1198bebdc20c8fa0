/** JSON and YAML as one tree of values that know their lines. */
@NullMarked
package dev.judgecall.document.tree;

import org.jspecify.annotations.NullMarked;
