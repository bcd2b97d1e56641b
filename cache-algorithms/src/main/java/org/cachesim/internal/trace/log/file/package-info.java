/** From a file to blocks of whole lines: archives, compression and encodings. */
@NullMarked
package org.cachesim.internal.trace.log.file;

import org.jspecify.annotations.NullMarked;
