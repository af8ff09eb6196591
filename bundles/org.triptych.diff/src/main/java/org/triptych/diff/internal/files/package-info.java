/** Pairs the files of two folders or commits. */
package org.triptych.diff.internal.files;
