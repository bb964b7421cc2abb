"""What a server's refusal means, and what to do about it."""

from __future__ import annotations

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass

from ...errors import PlannerError
from ...text import tr

TOO_MANY_PAIRS = 6004
OUT_OF_BOUNDS = 6010
SEARCH_TOO_LARGE = 6020
MATRIX_FAILED = 6099
TOO_MANY_LOCATIONS_OR_MINUTES = 3004
TOO_MANY_RANGES = 3012
ISOCHRONE_FAILED = 3099
# A smaller request may get past these.
SPLITTABLE = (
    *(TOO_MANY_PAIRS, OUT_OF_BOUNDS, SEARCH_TOO_LARGE, MATRIX_FAILED),
    *(TOO_MANY_LOCATIONS_OR_MINUTES, TOO_MANY_RANGES, ISOCHRONE_FAILED),
)


class ServiceError(PlannerError):
    """The server cannot be used, for now or as it is set up."""


class BlockError(Exception):
    """The server failed this request, but may answer parts of it."""

    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code, self.message = code, message


@dataclass(frozen=True)
class Refusal:
    """Any reply other than 200."""

    status: int
    code: int | None
    message: str
    headers: Mapping[str, str]

    @staticmethod
    def of(status: int, text: str, headers: Mapping[str, str]) -> Refusal:
        """The engine sends an object under "error", the public gateway a text, and a proxy anything."""
        try:
            error = json.loads(text)["error"]
        except (ValueError, KeyError, TypeError):
            return Refusal(status, None, tr("a reply that is not openrouteservice's"), headers)
        details = error if isinstance(error, dict) else {"message": error}
        return Refusal(status, details.get("code"), str(details.get("message", ""))[:2000], headers)

    def seconds_to_wait(self) -> float | None:
        text = self.headers.get("retry-after", "")
        return float(text) if text.isdecimal() else None

    def explained(self, url: str, key_has_worked: bool) -> str:
        said = tr("HTTP {status}: {message}").format(status=self.status, message=self.message[:300])
        if self.status == 401:
            advice = tr("The server wants a key. Give one through AUTH or the environment variable ORS_API_KEY.")
        elif self.status == 403:
            advice = self._forbidden(key_has_worked)
        elif self.status == 407:
            advice = tr("The proxy wants a user and password. Set them under Settings > Options > Network.")
        elif self.status == 429:
            advice = tr("The server kept asking to slow down. Run again later.")
        elif self.status >= 500:
            advice = tr("The server is not working properly. Run again later.")
        elif self.code is None:
            advice = tr("Check that {url} is an openrouteservice address. A server of your own ends in /ors.").format(
                url=url
            )
        else:
            advice = tr("The server refused the request with code {code}. Check that it has this PROFILE.").format(
                code=self.code
            )
        return f"{advice} ({said})"

    def _forbidden(self, key_has_worked: bool) -> str:
        """A spent quota and a bad key are both 403."""
        remaining, words = self.headers.get("x-ratelimit-remaining"), self.message.lower()
        about_quota = "quota" in words or "limit" in words
        about_key = "key" in words or "disallowed" in words or "unauthori" in words
        if remaining == "0" or (about_quota and not about_key) or (key_has_worked and about_quota == about_key):
            reset = self.headers.get("x-ratelimit-reset", "")
            if reset.isdecimal() and len(reset) == 10:
                return tr("The daily quota is spent. Run again after {time}.").format(
                    time=time.strftime("%Y-%m-%d %H:%M UTC", time.gmtime(int(reset)))
                )
            return tr("The daily quota is spent. It renews 24 hours after the first request.")
        if about_quota and remaining is None:
            return tr("Either the key is wrong or its daily quota is spent. Look at your openrouteservice account.")
        return tr("The key was refused. Check the one in AUTH or ORS_API_KEY.")
