/** The R*-tree and its files, the choice of documents for a query, and fetching them. */
package org.triptych.linked.internal;
