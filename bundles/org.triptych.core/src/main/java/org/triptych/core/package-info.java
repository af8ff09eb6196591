/** What every engine shares: progress and cancel, problems with positions, limits, text input and safe writes. */
package org.triptych.core;
