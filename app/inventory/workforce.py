"""Hands tasks to this machine's processes or to a Dask cluster, a few at a time, and outlives a worker that dies."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import AbstractContextManager, contextmanager
from threading import Thread
from typing import Any, Generic, Protocol, TypeVar

from threadpoolctl import threadpool_limits

from shosa.schemas.errors import Fault, InputError, Place

Task = TypeVar("Task")

_AHEAD = 3  # tasks for each worker, so that none waits for its next
_GLANCE = 1.0  # s
_CONNECTING = 10  # s


class WorkerDiedError(Exception):
    """This task ended the worker that ran it, and did so again."""


class Workers(Protocol):
    executor: Executor

    def count(self) -> int: ...

    def suspects(self, error: BaseException) -> bool:
        """Whether `error` says only that some worker died, perhaps under another task."""
        ...

    def renew(self) -> None: ...


class _Processes:
    def __init__(self, count: int) -> None:
        self._count = count
        self.renew()

    def count(self) -> int:
        return self._count

    def suspects(self, error: BaseException) -> bool:
        return isinstance(error, BrokenExecutor)

    def renew(self) -> None:
        self.executor: Executor = ProcessPoolExecutor(self._count, multiprocessing.get_context("spawn"), _start_worker)


def _start_worker() -> None:
    def end_with_the_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    Thread(target=end_with_the_parent, daemon=True).start()
    # With a worker on each core, the threads of BLAS only wait for one another, which doubles the time.
    threadpool_limits(1)
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # for the libraries that are loaded later


class _Cluster:
    """The scheduler itself gives a dead worker's tasks to another, and gives up on one that has ended several."""

    def __init__(self, client: Any) -> None:
        self.client = client
        self.executor: Executor = client.get_executor(pure=False)

    def count(self) -> int:
        return int(sum(self.client.nthreads().values()))

    def suspects(self, error: BaseException) -> bool:
        return type(error).__name__ == "KilledWorker"

    def renew(self) -> None:
        pass


def workers_at(scheduler: str | None, count: int | None) -> AbstractContextManager[Workers]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return _cluster(scheduler) if scheduler else _processes(count or cores)


@contextmanager
def _processes(count: int) -> Iterator[Workers]:
    before, workers = set(multiprocessing.active_children()), _Processes(count)
    try:
        yield workers
    finally:
        for process in set(multiprocessing.active_children()) - before:
            process.kill()  # one may be deep in an analysis that nobody is waiting for
        workers.executor.shutdown(cancel_futures=True)


@contextmanager
def _cluster(address: str) -> Iterator[Workers]:
    def refuse(cause: str, fix: str) -> InputError:
        return InputError(Fault(Place("--scheduler"), cause, fix))

    try:
        from distributed import Client
    except ImportError:
        raise refuse("dask.distributed is not installed", "install shosa with its extra `cluster`") from None
    try:
        client = Client(address, timeout=_CONNECTING, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError):
        raise refuse(f"no Dask scheduler answers at {address}", "check the address, as in tcp://host:8786") from None
    try:
        with client:
            yield _Cluster(client)
    except (CancelledError, ConnectionError):
        raise refuse(f"the scheduler at {address} was lost", "run this again: what had finished is kept") from None


class Dispatch(Generic[Task]):
    """Only a few tasks are held at once, however many there are. `call` gives a task's function and arguments."""

    def __init__(self, workers: Workers, tasks: Iterator[Task], call: Callable[[Task], tuple[Any, ...]]) -> None:
        self.workers, self.tasks, self.call = workers, tasks, call
        self.capacity = workers.count()
        self._again: deque[Task] = deque()
        self._suspects: deque[Task] = deque()
        self._running: dict[Future[Any], Task] = {}
        self._alone = False  # whether the one task that runs is a suspect

    def again(self, task: Task) -> None:
        self._again.append(task)

    def __iter__(self) -> Iterator[tuple[Task, Any] | None]:
        """Each task with what it returned, or with `WorkerDiedError`. None now and then, while nothing finishes."""
        while self._fill():
            finished = wait(self._running, _GLANCE, FIRST_COMPLETED).done
            if not finished:
                self.capacity = self.workers.count()
                yield None
            for future in finished:
                task, error = self._running.pop(future), future.exception()
                if not (error and self.workers.suspects(error)):
                    yield task, future.result()
                elif self._alone:
                    yield task, WorkerDiedError()
                else:
                    self._suspects.append(task)

    def _fill(self) -> bool:
        """After a death, each task that may have caused it is run by itself."""
        if self._suspects or (self._alone and self._running):
            if not self._running:
                self._alone = True
                self._submit(self._suspects.popleft())
            return True
        self._alone = False
        while len(self._running) < _AHEAD * max(self.capacity, 1):
            if (task := self._again.popleft() if self._again else next(self.tasks, None)) is None:
                break
            self._submit(task)
        return bool(self._running)

    def _submit(self, task: Task) -> None:
        try:
            future = self.workers.executor.submit(*self.call(task))
        except BrokenExecutor:
            self.workers.renew()
            future = self.workers.executor.submit(*self.call(task))
        self._running[future] = task
