/** The HTTP routes: they translate requests, replies and errors, and decide nothing. */
@NullMarked
package io.holdfast.web;

import org.jspecify.annotations.NullMarked;
