"""Read and write a job's files, so that a fault is a message and nothing is half written."""

import errno
import os
import re
import shutil
import time
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from calcs.errors import InputError, Problem
from calcs.job.encoding import decoded

MOST_BYTES = 20 * 2**20
LOCK = ".calcs.lock"
_CHUNK = 2**18
# On Windows a virus scanner or a sync client holds a new file for a moment.
_SECONDS_BEFORE_RETRIES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
# A lock is renewed while it is held, so one that is this old was left by a crash.
_SECONDS_OF_A_LOCK, _SECONDS_FOR_A_LOCK = 10, 30
_DRAFT, _SECONDS_OF_A_DRAFT = re.compile(r"\..+\.[0-9a-f]{8}\.tmp"), 120

T = TypeVar("T")


def file_error(place: str, message: str) -> InputError:
    return InputError(Problem(message, place=place))


def too_large(name: str, unpacked: bool = False) -> InputError:
    size = f"{MOST_BYTES // 2**20} MB{' when unpacked' * unpacked}"
    return file_error(name, f"It is larger than {size}. Keep only the job's inputs in it.")


def is_full(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def unwritten(place: str, error: OSError) -> InputError:
    remedy = (
        "Make room on the disk, and try again."
        if is_full(error)
        else "Close it in other programs, such as Excel or a PDF viewer, and see that its folder "
        "exists and is not read-only."
    )
    return file_error(place, f"It cannot be written ({error.strerror}). {remedy}")


def patiently(action: Callable[[], T]) -> T:
    for seconds in _SECONDS_BEFORE_RETRIES:
        with suppress(PermissionError):
            return action()
        time.sleep(seconds)
    return action()


def _read_at_rest(path: Path) -> bytes | None:
    """None if it changed while it was read."""
    with path.open("rb") as file:
        before, content = os.fstat(file.fileno()), bytearray()
        while before.st_size <= MOST_BYTES >= len(content) and (chunk := file.read(_CHUNK)):
            content += chunk
        after = os.fstat(file.fileno())
    if max(after.st_size, len(content)) > MOST_BYTES:
        raise too_large(path.name)
    is_at_rest = (before.st_size, before.st_mtime_ns) == (after.st_size, after.st_mtime_ns)
    return bytes(content) if is_at_rest else None


def read_file(path: Path) -> bytes:
    try:
        for seconds in _SECONDS_BEFORE_RETRIES:
            if (content := patiently(partial(_read_at_rest, path))) is not None:
                return content
            time.sleep(seconds)
    except OSError as error:
        message = f"It cannot be read ({error.strerror}). Close it in other programs and try again."
        raise file_error(path.name, message) from None
    raise file_error(path.name, "Another program is still writing it. Try again when it has done.")


def decode(name: str, content: bytes) -> str:
    return decoded(name, content)[0]


def files_in(folder: Path) -> list[Path]:
    """Not by `glob` or `Path.is_file`, to which a drive that has dropped out holds nothing."""
    try:
        with os.scandir(folder) as entries:
            return sorted(Path(entry.path) for entry in entries if not entry.is_dir())
    except OSError as error:
        message = f"This folder cannot be read ({error.strerror}). See that it is still there."
        raise file_error(str(folder), message) from None


def require_writable(path: Path) -> None:
    """Outside Windows, nothing stops a rename over a read-only file, or over one that is open."""
    if not path.exists():
        return
    if not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK)):
        raise file_error(path.name, "It is read-only. Make it writable, and try again.")
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):  # Office's and LibreOffice's
        if path.with_name(lock).exists():
            message = f"It is open in another program. Close it there or, if not, delete {lock}."
            raise file_error(path.name, message)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """One notebook at a time, on any computer, reads a job's files in order to change them."""
    from filelock import SoftFileLease, Timeout

    lock = SoftFileLease(folder / LOCK, lease_duration=_SECONDS_OF_A_LOCK)
    try:
        lock.acquire(timeout=_SECONDS_FOR_A_LOCK, poll_interval=0.01)
    except Timeout:
        message = f"Another notebook is saving it. Try again or, if none is, delete {LOCK}."
        raise file_error(folder.name, message) from None
    except OSError as error:
        raise unwritten(folder.name, error) from None
    try:
        yield
    finally:
        with suppress(OSError):
            lock.release()


def _clear_old_drafts(folder: Path) -> None:
    """Those of a program that was killed."""
    with suppress(OSError):
        for path in folder.iterdir():
            is_draft = _DRAFT.fullmatch(path.name)
            if is_draft and time.time() - path.stat().st_mtime > _SECONDS_OF_A_DRAFT:
                path.unlink()


def _write_draft(draft: Path, target: Path, content: bytes) -> None:
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, draft)


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Each path holds all of the old file or all of the new, and a full disk changes none."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            require_writable(path)
            target = path.resolve()
            drafts[path] = target.with_name(f".{target.name}.{uuid.uuid4().hex[:8]}.tmp")
            _clear_old_drafts(target.parent)
            _write_draft(drafts[path], target, content)
        for path in contents:
            patiently(partial(drafts[path].replace, path.resolve()))
            del drafts[path]
    except OSError as error:
        raise unwritten(path.name, error) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                patiently(draft.unlink)


def write_atomically(path: Path, content: bytes) -> None:
    write_all({path: content})
