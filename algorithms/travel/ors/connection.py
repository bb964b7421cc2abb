"""An openrouteservice server from the parameters and QGIS's settings. Keys stay in memory."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote, urlsplit

from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterDefinition,
    QgsSettings,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ....core.travel.ors import server as ors
from ....core.travel.ors.store import KEEP_DAYS, ReplyStore
from ...host import define
from ...inputs.inputs import Inputs

if TYPE_CHECKING:
    from ....core.travel.ors.session import Session


def definitions(*request_sizes: QgsProcessingParameterDefinition) -> list[QgsProcessingParameterDefinition]:
    return [
        define.text(
            "URL",
            tr("Server address"),
            tr("The public service, or your own, such as http://localhost:8082/ors."),
            ors.PUBLIC_URL,
        ),
        define.explained(
            QgsProcessingParameterAuthConfig("AUTH", tr("Key"), optional=True),
            tr("A Basic configuration with the key as its password. Without one, ORS_API_KEY is read."),
        ),
        define.choice("PROFILE", tr("Vehicle profile"), tr("The server must have it."), ors.PROFILES),
        *define.advanced(
            *request_sizes,
            define.number(
                "MAX_REQUESTS",
                tr("Most requests to send"),
                tr("A larger job is refused. 0 only counts them."),
                whole=True,
            ),
            define.number(
                "TIMEOUT",
                tr("Wait for each reply (seconds)"),
                tr("It is then tried twice more."),
                60,
                between=(0.01, 3600),
            ),
            define.flag(
                "REUSE",
                tr("Reuse stored replies"),
                tr("They are kept for {days} days. Turn this off after the server's map has changed.").format(
                    days=KEEP_DAYS
                ),
                True,
            ),
        ),
    ]


def request_size(name: str, label: str) -> QgsProcessingParameterDefinition:
    hint = tr("By default the public service's limit, or a new server's. Set it if yours allows more.")
    return define.number(name, label, hint, between=(1, 1e9), whole=True)


def help_paragraph() -> str:
    return tr(
        "Your points are sent to the server. The public one needs a free key and has a daily quota; the log gives the "
        "number of requests before any is sent. Finished requests are stored, so after a failure just run again. "
        "Credit openrouteservice.org and © OpenStreetMap contributors."
    )


@dataclass(frozen=True)
class Credentials:
    key: str | None = field(repr=False)
    proxies: dict[str, str] = field(repr=False)


def read_credentials(inputs: Inputs) -> Credentials:
    """Main thread only: the authentication store may ask for its master password."""
    url = ors.base_url(inputs.text("URL"))
    if inputs.given("AUTH"):
        stored = _stored(inputs.algorithm.parameterAsString(inputs.parameters, "AUTH", inputs.context))
        key = next(
            (stored[name] for name in ("authorization", "password", "token", "username") if stored.get(name)), ""
        )
        if not key:
            raise InputError(
                tr(
                    "No key could be read from the configuration in AUTH. Choose a Basic one with the key as its "
                    "password. Without a window, set QGIS_AUTH_PASSWORD_FILE, or use ORS_API_KEY instead."
                )
            )
    else:
        key = environment_key(url)
    key = key.strip()
    if not (key.isascii() and key.isprintable()):
        raise InputError(tr("The key has characters that no key has. Copy it again."))
    if not key and ors.is_public(url):
        raise InputError(
            tr("The public service needs a key from openrouteservice.org. Give it through AUTH or ORS_API_KEY.")
        )
    return Credentials(key or None, _proxies(url))


def environment_key(url: str) -> str:
    """Not for just any address: someone else's model could otherwise collect the key."""
    trusted = (ors.is_public(url) and url.startswith("https:")) or ors.is_this_computer(url)
    return os.environ.get("ORS_API_KEY", "") if trusted or os.environ.get("ORS_API_URL", "").rstrip("/") == url else ""


def open_session(inputs: Inputs, credentials: Credentials, progress: Progress) -> Session:
    from ....core.travel.ors.session import Session

    url = ors.base_url(inputs.text("URL"))
    if urlsplit(url).hostname == ors.RETIRED_HOST:
        progress.warn(tr("This address is deprecated. Use {url}, with the same key.").format(url=ors.PUBLIC_URL))
    usual = ors.PUBLIC_LIMITS if ors.is_public(url) else ors.SELF_HOSTED_LIMITS
    limits = ors.RequestLimits(
        pairs=int(inputs.number_or("PAIRS_PER_REQUEST", usual.pairs)),
        locations=int(inputs.number_or("SITES_PER_REQUEST", usual.locations)),
        ranges=int(inputs.number_or("RANGES_PER_REQUEST", usual.ranges)),
    )
    profile = ors.PROFILES[inputs.choice("PROFILE")]
    server = ors.Server(url, profile, limits, inputs.number("TIMEOUT"), credentials.key, credentials.proxies)
    return Session(
        server, ReplyStore(store_folder(), inputs.flag("REUSE")), progress, inputs.number_or("MAX_REQUESTS", math.inf)
    )


def store_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "response_planner" / "openrouteservice"


def _stored(configuration_id: str) -> dict[str, str]:
    manager, configuration = QgsApplication.authManager(), QgsAuthMethodConfig()
    if configuration_id in manager.configIds():
        manager.loadAuthenticationConfig(configuration_id, configuration, True)
    return {name.lower(): value for name, value in configuration.configMap().items()}


def _proxies(url: str) -> dict[str, str]:
    """QGIS's proxy for this address. Empty leaves the choice to the system's settings."""
    settings = QgsSettings()

    def setting(name: str) -> str:
        return str(settings.value(f"proxy/{name}", "") or "")

    def lists_url(name: str) -> bool:
        value = settings.value(f"proxy/{name}", "") or ""
        return any(
            start and f"{url}/".startswith(start) for start in (value.split("|") if isinstance(value, str) else value)
        )

    if not settings.value("proxy/proxyEnabled", False, type=bool):
        return {}
    if lists_url("noProxyUrls"):
        return {"http": "", "https": ""}
    if lists_url("proxyExcludedUrls") or setting("proxyType") == "DefaultProxy" or not setting("proxyHost"):
        return {}
    stored = _stored(setting("authcfg")) if setting("authcfg") else {}
    user, password = stored.get("username", setting("proxyUser")), stored.get("password", setting("proxyPassword"))
    login = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    scheme = "socks5h" if setting("proxyType") == "Socks5Proxy" else "http"
    port = f":{setting('proxyPort')}" if setting("proxyPort") else ""
    return dict.fromkeys(("http", "https"), f"{scheme}://{login}{setting('proxyHost').split('://')[-1]}{port}")
