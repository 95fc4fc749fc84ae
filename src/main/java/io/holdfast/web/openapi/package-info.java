/** Serves the OpenAPI document. */
@NullMarked
package io.holdfast.web.openapi;

import org.jspecify.annotations.NullMarked;
