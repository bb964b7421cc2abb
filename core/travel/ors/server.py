"""An openrouteservice server: its address, its key and what it allows in one request."""

from __future__ import annotations

import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote, urlsplit

from ...errors import InputError
from ...text import tr

PUBLIC_URL = "https://api.heigit.org/openrouteservice"
RETIRED_HOST = "api.openrouteservice.org"
PUBLIC_DAILY_REQUESTS = 500
PUBLIC_MOST_MINUTES = {"driving": 60, "cycling": 300, "foot": 1200}

# The order is that of PROFILE.
PROFILES = (
    "driving-car",
    "driving-hgv",
    "cycling-regular",
    "cycling-road",
    "cycling-mountain",
    "cycling-electric",
    "foot-walking",
    "foot-hiking",
    "wheelchair",
)


@dataclass(frozen=True)
class RequestLimits:
    pairs: int
    locations: int
    ranges: int


PUBLIC_LIMITS = RequestLimits(pairs=3500, locations=5, ranges=10)
SELF_HOSTED_LIMITS = RequestLimits(pairs=2500, locations=2, ranges=1)


@dataclass(frozen=True)
class Server:
    url: str
    profile: str
    limits: RequestLimits
    timeout: float = 60.0
    key: str | None = field(default=None, repr=False)
    proxies: Mapping[str, str] = field(default_factory=dict, repr=False)

    def redacted(self, text: str) -> str:
        """Servers and libraries may repeat a secret in what they say."""
        passwords = (urlsplit(proxy).password for proxy in self.proxies.values())
        for secret in filter(None, (self.key, *passwords)):
            text = text.replace(secret, "***").replace(quote(secret, safe=""), "***")
        return text


def base_url(text: str) -> str:
    """The address up to, and without, /v2."""
    try:
        parts = urlsplit(text.strip())
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    # The text is not repeated here, as it may hold a key.
    if not usable or parts.query or parts.username or parts.password:
        raise InputError(
            tr(
                "URL must be a plain address such as http://localhost:8082/ors, with no key or password in it. "
                "Give a key through AUTH or the environment variable ORS_API_KEY."
            )
        )
    path = parts.path.rstrip("/").removesuffix("/v2")
    if parts.hostname == urlsplit(PUBLIC_URL).hostname and not path:
        return PUBLIC_URL
    return f"{parts.scheme}://{parts.netloc}{path}"


def is_public(url: str) -> bool:
    return urlsplit(url).hostname in (urlsplit(PUBLIC_URL).hostname, RETIRED_HOST)


def is_this_computer(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
