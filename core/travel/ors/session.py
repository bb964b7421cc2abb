"""Requests to a server: stored, retried, and always ready for a cancel."""

from __future__ import annotations

# Version 2.4.0 of the client uses importlib.metadata without importing it.
import importlib.metadata  # noqa: F401
import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from typing import Any, TypeVar

import openrouteservice
import requests

from ...errors import InputError
from ...progress import Progress
from ...text import number, tr
from .failures import SPLITTABLE, BlockError, Refusal, ServiceError
from .server import PUBLIC_DAILY_REQUESTS, Server, is_public
from .store import ReplyStore

T = TypeVar("T")
Body = dict[str, Any]

_POLL_SECONDS = 0.05
FIRST_WAIT_SECONDS = 2.0
_LONGEST_WAIT_SECONDS = 120.0
# Doubling waits that outlast the public service's sliding minute several times over.
_TRIES_WHEN_THROTTLED = 8
_TRIES_WHEN_DOWN = 3
# So many failures in a row are the server's doing, not a point's, and hunting further would only spend quota.
_MOST_FAILURES_IN_A_ROW = 25


class _RefusedError(Exception):
    def __init__(self, refusal: Refusal) -> None:
        self.refusal = refusal


class Session:
    def __init__(
        self, server: Server, store: ReplyStore, progress: Progress, most_requests: float = float("inf")
    ) -> None:
        self.server, self.progress = server, progress
        self.sent = 0
        self._store, self._most_requests = store, most_requests
        self._answered = False
        self._failures_in_a_row = 0
        options = {"hooks": {"response": self._inspect}, "proxies": dict(server.proxies), "allow_redirects": False}
        self._client = openrouteservice.Client(
            key=server.key, base_url=server.url, timeout=server.timeout, requests_kwargs=options
        )

    def announce(self, service: str, bodies: Iterable[Body]) -> None:
        """Say what the job will cost, before any of it is spent."""
        stored = []
        for body in bodies:
            self.progress.check()
            stored.append(self._store.get(self._request(service, body)) is not None)
        due = len(stored) - sum(stored)
        self.progress.info(
            tr("Requests to {url}: {total}, of which {stored} are already stored and {due} are to send.").format(
                url=self.server.url, total=number(len(stored)), stored=number(sum(stored)), due=number(due)
            )
        )
        self._check_budget(due)
        if is_public(self.server.url) and due > PUBLIC_DAILY_REQUESTS:
            self.progress.warn(
                tr("A free key allows about {count} requests a day. Run again each day until the job is done.").format(
                    count=PUBLIC_DAILY_REQUESTS
                )
            )

    def ask(
        self,
        service: str,
        body: Body,
        read: Callable[[Any], T],
        smallest: bool = False,
        complete: Callable[[T], bool] = lambda _: True,
    ) -> T:
        """What `read` makes of the reply. `smallest` marks a request that cannot be split.

        A reply that is not `complete` is not stored, so that a rerun asks again.
        """
        request = self._request(service, body)
        stored = self._store.get(request)
        if isinstance(stored, dict) and "failed" in stored:
            raise BlockError(*stored["failed"])
        try:
            reply = self._send(service, body) if stored is None else stored
        except BlockError as failure:
            # A rerun should split the same way for free, but give a failed point another chance.
            if not smallest:
                self._keep(request, {"failed": [failure.code, failure.message]})
            raise
        try:
            result = read(reply)
        except (KeyError, IndexError, TypeError, ValueError, AttributeError):
            raise self.stop(tr("The reply from {url} is not what openrouteservice sends. Check URL.")) from None
        if stored is None and complete(result):
            self._keep(request, {key: value for key, value in reply.items() if key != "metadata"})
        return result

    def stop(self, problem: str) -> ServiceError:
        text = problem.replace("{url}", self.server.url)
        if self._answered:
            text += " " + tr("The replies so far are stored, so a rerun carries on from here.")
        return ServiceError(self.server.redacted(text))

    def _request(self, service: str, body: Body) -> Any:
        return [self.server.url, service, self.server.profile, body]

    def _keep(self, request: Any, reply: Any) -> None:
        try:
            self._store.put(request, reply)
        except OSError as error:
            problem = tr("A reply could not be stored ({reason}). Free some space in the QGIS profile's folder.")
            raise ServiceError(problem.format(reason=error.strerror)) from None

    def _check_budget(self, count: int) -> None:
        if count > self._most_requests:
            raise InputError(
                tr(
                    "The job needs at least {count} requests, and MAX_REQUESTS is {most}. Raise it, or ask for less."
                ).format(count=number(count), most=number(self._most_requests))
            )

    def _send(self, service: str, body: Body) -> Any:
        self._check_budget(self.sent + 1)
        self.sent += 1
        tries = 0
        while True:
            tries += 1
            wait = FIRST_WAIT_SECONDS * 2 ** (tries - 1)
            try:
                reply = self._post(service, body)
            except _RefusedError as refused:
                self._raise_unless_passing(refused.refusal, tries)
                wait = refused.refusal.seconds_to_wait() or wait
                reason = tr("HTTP {status}").format(status=refused.refusal.status)
            except (openrouteservice.exceptions.HTTPError, ValueError):
                raise self.stop(tr("The reply from {url} is not JSON. Check URL and the proxy settings.")) from None
            except (openrouteservice.exceptions.Timeout, requests.RequestException) as failure:
                reason = self._network_problem(failure)
                if tries >= _TRIES_WHEN_DOWN:
                    raise self.stop(reason) from None
            else:
                self._answered, self._failures_in_a_row = True, 0
                return reply
            self._pause(min(wait, _LONGEST_WAIT_SECONDS), reason)

    def _raise_unless_passing(self, refusal: Refusal, tries: int) -> None:
        if refusal.code in SPLITTABLE:
            self._failures_in_a_row += 1
            if self._failures_in_a_row <= _MOST_FAILURES_IN_A_ROW:
                raise BlockError(refusal.code, refusal.message)
            problem = tr(
                "The server fails every request. Check that it covers this area, and the layers' CRS. ({message})"
            )
            raise self.stop(problem.format(message=refusal.message[:300]))
        allowed = {429: _TRIES_WHEN_THROTTLED, **dict.fromkeys((502, 503, 504), _TRIES_WHEN_DOWN)}.get(
            refusal.status, 1
        )
        if tries >= allowed:
            raise self.stop(refusal.explained(self.server.url, self._answered)) from None

    def _network_problem(self, failure: Exception) -> str:
        if isinstance(failure, openrouteservice.exceptions.Timeout):
            problem = tr("The request timed out after {seconds} s. Raise TIMEOUT, or run again later.")
            return problem.format(seconds=number(self.server.timeout))
        if isinstance(failure, requests.exceptions.ProxyError):
            return tr("The proxy cannot be reached. Check Settings > Options > Network.")
        if isinstance(failure, requests.exceptions.SSLError):
            return tr("The server's certificate was not accepted. Check URL, or name your own in REQUESTS_CA_BUNDLE.")
        return tr("There is no connection to {url}. Check URL, and that the server is running.").format(
            url=self.server.url
        )

    def _post(self, service: str, body: Body) -> Any:
        """On a thread of its own, as a socket that is waiting cannot be cancelled."""
        path = f"/v2/{service}/{self.server.profile}/{'json' if service == 'matrix' else 'geojson'}"
        reply: Future[Any] = Future()

        def post() -> None:
            try:
                reply.set_result(self._client.request(path, post_json=body))
            except Exception as failure:
                reply.set_exception(failure)

        self.progress.check()
        worker = threading.Thread(target=post, daemon=True)
        worker.start()
        worker.join(_POLL_SECONDS)
        while worker.is_alive():
            self.progress.check()
            worker.join(_POLL_SECONDS)
        return reply.result()

    def _inspect(self, response: Any, **_: Any) -> None:
        """Take refusals before the client does: its own retries sleep where no cancel reaches them."""
        if response.status_code != 200:
            raise _RefusedError(Refusal.of(response.status_code, self.server.redacted(response.text), response.headers))
        response.headers["Content-Type"] = "application/json"

    def _pause(self, seconds: float, reason: str) -> None:
        self.progress.status(
            tr("Waiting {seconds} s before trying again: {reason}").format(seconds=number(seconds), reason=reason)
        )
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            self.progress.check()
            time.sleep(_POLL_SECONDS)
