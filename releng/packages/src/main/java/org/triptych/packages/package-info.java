/** Packs the built product into the archives that users download. */
package org.triptych.packages;
