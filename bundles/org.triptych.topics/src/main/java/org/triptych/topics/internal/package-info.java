/** Readers and writers. Ontopia parses LTM and CTM, and writes canonical XTM. */
package org.triptych.topics.internal;
