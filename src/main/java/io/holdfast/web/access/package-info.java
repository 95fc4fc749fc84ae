/** Who may call the service, from where, and how often. */
@NullMarked
package io.holdfast.web.access;

import org.jspecify.annotations.NullMarked;
