/** The topic map editor. */
package org.triptych.topics.ui.internal;
