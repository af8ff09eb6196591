/**
 * The readers and writers of topic map syntaxes. {@code TopicMapLoad} is the way in for reading. Ontopia parses LTM and
 * CTM, and writes canonical XTM.
 */
package org.triptych.topics.internal;
