package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.Bids;
import io.holdfast.engine.median.bound.earnings.EarningsProof;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;

/** The clients, dealt into cells whose members lie close together and need the same {@code l}. */
interface ClientPartition {
  /** For each point that is a client, its cell. */
  int[] cellOf();

  /** For each cell, one of its clients. */
  int[] representatives();

  /** The space whose points are the cells, and whose sites are these of the problem's. */
  Space toSites(int[] sites);

  /** The proof that suits these cells. */
  EarningsProof<?> prove(Bids bids, EarningsProof.Focus focus, Work work);
}
