/** What the map page needs from the server beyond its static files: its settings and headers. */
@NullMarked
package io.holdfast.web.page;

import org.jspecify.annotations.NullMarked;
