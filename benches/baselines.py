"""Times the peers and prints their seconds as JSON."""

import json
import random
import statistics
import time
from collections.abc import Callable, Generator

import numpy as np
import simpy
from numpy.typing import NDArray
from scipy import sparse, special
from scipy.sparse.linalg import spsolve
from stockpyl.rq import r_q_poisson_exact
from stockpyl.ss import s_s_discrete_exact

ARRIVAL, SERVICE, SERVERS = 40.0, 50.0, 2
REGULAR, SPECIAL, SCREENING, DEFECTS = 1.2, 0.7, 50.0, 0.02
R, Q, N, C = 81, 318, 89, 2
PAPERS_MEAN_STOCK = 118.31659

Moves = tuple[NDArray[np.int64], NDArray[np.int64], float]
Process = Generator[simpy.Event, None, None]


def moves_of_the_shelf() -> list[Moves]:
    """The paper's transitions as sources, targets and a rate. The first five are sales."""
    accepted, omega = special.bdtr(C, N, DEFECTS), SCREENING / N
    low, high = np.arange(R + 1), np.arange(1, Q)
    regular, inspection, replacement = (Q + s * (R + 1) + low for s in range(3))
    return [
        (high, high - 1, ARRIVAL),
        (np.array([0]), regular[-1:], ARRIVAL),
        *((status[1:], status[:-1], ARRIVAL) for status in (regular, inspection, replacement)),
        (regular, inspection, REGULAR),
        (inspection, low + Q - N - R - 1, omega * accepted),
        (inspection, replacement, omega * (1 - accepted)),
        (replacement, low + Q - R - 1, SPECIAL),
    ]


def sparse_solve() -> NDArray[np.float64]:
    """Assembles the 564-state generator with array operations and solves it with SuperLU."""
    moves = moves_of_the_shelf()
    sources = np.concatenate([move[0] for move in moves])
    targets = np.concatenate([move[1] for move in moves])
    rates = np.concatenate([np.full(len(move[0]), move[2]) for move in moves])
    size = Q + 3 * (R + 1)
    # Fixing one probability and scaling afterwards keeps the matrix sparse.
    rows, columns = np.concatenate([targets, sources, [0]]), np.concatenate([sources, sources, [0]])
    matrix = sparse.csc_array((np.concatenate([rates, -rates, [1.0]]), (rows, columns)), shape=(size, size))
    unit = np.zeros(size)
    unit[0] = 1
    weights: NDArray[np.float64] = spsolve(matrix, unit)
    weights /= weights.sum()
    return weights


def breakdown_solve() -> float:
    """Seconds for SuperLU alone on the 55,836 states of the same shop with breakdowns and 30 places to wait."""
    size, places, failing, repairing = Q + 3 * (R + 1), 30 + SERVERS + 1, 0.5, 4.0

    def matrix(moves: list[Moves]) -> sparse.csr_array:
        parts = (sparse.csr_array((np.full(len(a), rate), (a, b)), shape=(size, size)) for a, b, rate in moves)
        return sum(parts, sparse.csr_array((size, size)))

    moves = moves_of_the_shelf()
    sale = matrix(moves[:5]) / ARRIVAL
    sale += sparse.diags_array(1 - sale.sum(axis=1))
    customers, broken = np.divmod(np.arange(places * (SERVERS + 1)), SERVERS + 1)
    served = sparse.diags_array(SERVICE * np.minimum(customers, SERVERS - broken)[SERVERS + 1 :], offsets=-SERVERS - 1)
    others = sparse.diags_array(
        [np.full(len(broken) - SERVERS - 1, ARRIVAL), failing * (SERVERS - broken[:-1]), repairing * broken[1:]],
        offsets=[SERVERS + 1, 1, -1],
    )
    rates = sparse.kron(sale, served) + sparse.kronsum(others, matrix(moves[5:]))
    unit = np.zeros(rates.shape[0])
    unit[0] = 1
    system = sparse.csc_array(rates.T + sparse.diags_array(unit - np.ravel(rates.sum(axis=1))))
    start = time.perf_counter()
    weights = spsolve(system, unit)
    seconds = time.perf_counter() - start
    assert abs(weights.reshape(size, -1).sum(axis=0) @ customers / weights.sum() - 1.47697447) < 1e-6
    return seconds


def textbook_optima() -> dict[str, float]:
    """Seconds for stockpyl's exact optimisers, on the cases of tests/reference/outside.json."""

    def timed(find: Callable[[], tuple[float, float, float]], cost: float) -> float:
        start = time.perf_counter()
        assert abs(find()[2] - cost) < 1e-6
        return time.perf_counter() - start

    def periodic(mean: int, cost: float) -> float:
        return timed(lambda: s_s_discrete_exact(1, 9, 64, True, mean), cost)

    return {
        "r_q": timed(lambda: r_q_poisson_exact(0.225, 7.5, 8, 1300, 1 / 12), 68.610807),
        "s_s": statistics.median(periodic(60, 77.305929) for _ in range(3)),
    }


class Shop:
    """The same shop in SimPy, with a process for each customer and each order."""

    def __init__(self) -> None:
        self.clock = simpy.Environment()
        self.counter = simpy.Resource(self.clock, SERVERS)
        self.stock, self.customers, self.lost = R + Q, 0, 0
        self.item_time = self.booked_to = 0.0
        self.clock.process(self.arrivals())

    def restock(self, change: int) -> None:
        self.item_time += self.stock * (self.clock.now - self.booked_to)
        self.stock, self.booked_to = self.stock + change, self.clock.now

    def wait(self, rate: float) -> simpy.Event:
        return self.clock.timeout(random.expovariate(rate))

    def arrivals(self) -> Process:
        while True:
            yield self.wait(ARRIVAL)
            self.customers += 1
            self.clock.process(self.customer())

    def customer(self) -> Process:
        with self.counter.request() as turn:
            yield turn
            yield self.wait(SERVICE)
        if self.stock == 0:
            self.lost += 1
            return
        self.restock(-1)
        if self.stock == R:
            self.clock.process(self.order())

    def order(self) -> Process:
        yield self.wait(REGULAR)
        yield self.wait(SCREENING / N)
        if sum(random.random() < DEFECTS for _ in range(N)) <= C:
            self.restock(Q - N)
        else:
            yield self.wait(SPECIAL)
            self.restock(Q)


def simpy_million() -> float:
    """Seconds for a million customers, from a run of about 100,000."""
    shop, start = Shop(), time.perf_counter()
    shop.clock.run(2500)
    seconds = time.perf_counter() - start
    assert abs(shop.item_time / shop.booked_to / PAPERS_MEAN_STOCK - 1) < 0.1
    return seconds * 1e6 / shop.customers


def seconds_each(work: Callable[[], object], calls: int) -> float:
    start = time.perf_counter()
    for _ in range(calls):
        work()
    return (time.perf_counter() - start) / calls


def main() -> None:
    levels = np.concatenate([np.arange(R + 1, R + Q + 1), *[np.arange(R + 1)] * 3])
    assert abs(sparse_solve() @ levels - PAPERS_MEAN_STOCK) < 1e-5
    random.seed(1)
    scipy_solve = statistics.median(seconds_each(sparse_solve, 100) for _ in range(15))
    simulation = statistics.median(simpy_million() for _ in range(3))
    breakdowns = statistics.median(breakdown_solve() for _ in range(3))
    print(json.dumps({"scipy": scipy_solve, "simpy": simulation, "breakdowns": breakdowns, **textbook_optima()}))


if __name__ == "__main__":
    main()
