/**
 * The operator's named road maps: imported in the background, kept on disk and shared by requests.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.maps;

import org.jspecify.annotations.NullMarked;
