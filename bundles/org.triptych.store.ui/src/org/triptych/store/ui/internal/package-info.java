/** RDF stores in the workbench: their rows in the Sources view, and Update Store with its preview. */
package org.triptych.store.ui.internal;
