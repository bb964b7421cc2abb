"""A stand-in for openrouteservice on the loopback address, with its limits and its errors.

A drive takes 1,000 s for each degree east and 2,000 for each degree west. The map ends at
latitude 50; a point at latitude 40 is off its roads, and one at latitude 30 breaks the server.
"""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


def seconds(start, end):
    east = end[0] - start[0]
    return round(1000 * east if east > 0 else -2000 * east, 2)


def engine_error(status, code, message):
    return status, {"error": {"code": code, "message": message}, "info": {"engine": {}, "timestamp": 0}}


class OrsServer:
    def __init__(self):
        self.pairs, self.locations, self.ranges, self.longest = 2500, 2, 1, 3600
        self.key, self.population, self.visited_pairs = None, None, 10**9
        # By longitude: metres to the road, and the seconds whose isochrone is left out of a reply.
        self.snapped, self.lacking = {}, {}
        # By request number: a status, a body and perhaps headers; or "hang".
        self.script = {}
        self.requests, self.statuses = [], []
        self._closing = threading.Event()
        self._http = ThreadingHTTPServer(("127.0.0.1", 0), self._handler())
        self.port = self._http.server_port
        self.url = f"http://127.0.0.1:{self.port}/ors"
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._closing.set()
        self._http.shutdown()
        self._http.server_close()

    def _handler(server):
        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                scripted = server.script.get(len(server.requests))
                server.requests.append((self.path, dict(self.headers), body))
                if scripted == "hang":
                    server._closing.wait(30)
                    return
                status, reply, *headers = scripted or server._answer(self.path, self.headers, body)
                server.statuses.append(status)
                content = (reply if isinstance(reply, str) else json.dumps(reply)).encode()
                self.send_response(status)
                for name, value in (headers[0] if headers else {"Content-Type": "application/json"}).items():
                    self.send_header(name, value)
                self.send_header("Content-Length", str(len(content)))
                self.end_headers()
                self.wfile.write(content)

            def log_message(self, *_):
                pass

        return Handler

    def _answer(self, path, headers, body):
        if self.key and "Authorization" not in headers:
            return 401, {"error": "Authorization field missing"}
        if self.key and headers["Authorization"] != self.key:
            return 403, {"error": f"Access to this API has been disallowed for {headers['Authorization']}"}
        if path.endswith("/ors/v2/matrix/driving-car/json"):
            return self._matrix(body)
        if path.endswith("/ors/v2/isochrones/driving-car/geojson"):
            return self._isochrones(body)
        return 404, "<html>Not found</html>", {"Content-Type": "text/html"}

    def _matrix(self, body):
        if set(body) - {"locations", "sources", "destinations", "metrics", "units"}:
            return engine_error(400, 6011, "Unknown parameter")
        if len(body["locations"]) < 2:
            return engine_error(400, 6003, "At least two locations")
        sides = {name: [body["locations"][k] for k in body[name]] for name in ("sources", "destinations")}
        sources, targets = sides.values()
        if len(sources) * len(targets) > self.pairs:
            return engine_error(400, 6004, f"Only a total of {self.pairs} routes are allowed.")
        outside = [
            f"{word} point(s) {bad} out of bounds: {side[bad[0]][1]},{side[bad[0]][0]}."
            for word, side in (("Source", sources), ("Destination", targets))
            if (bad := [k for k, place in enumerate(side) if place[1] > 50])
        ]
        if outside:
            return engine_error(404, 6010, " ".join(outside))
        if any(place[1] == 30 for place in sources + targets):
            return engine_error(500, 6099, "Unable to compute a distance/duration matrix.")
        if len(sources) * len(targets) > self.visited_pairs:
            return engine_error(500, 6020, "Search exceeds the limit of visited nodes.")
        durations = [[None if 40 in (a[1], b[1]) else seconds(a, b) for b in targets] for a in sources]
        snapped = {name: [None if place[1] == 40 else self._entry(place) for place in sides[name]] for name in sides}
        return 200, {"durations": durations, **snapped}

    def _entry(self, place):
        return {"location": place} | ({"snapped_distance": self.snapped[place[0]]} if place[0] in self.snapped else {})

    def _isochrones(self, body):
        if set(body) - {"locations", "range", "range_type", "location_type", "attributes"}:
            return engine_error(400, 3011, "Unknown parameter")
        if len(body["locations"]) > self.locations or max(body["range"]) > self.longest:
            return engine_error(400, 3004, "Parameter is out of range.")
        if len(body["range"]) > self.ranges:
            return engine_error(400, 3012, "Resulting number of isochrones exceeds maximum value.")
        counted = "total_pop" in body.get("attributes", [])
        if any(place[1] >= 30 for place in body["locations"]) or (counted and self.population == "broken"):
            return engine_error(500, 3099, "Unable to build an isochrone map.")
        features = []
        for index, (x, y) in enumerate(body["locations"]):
            for value in sorted(body["range"]):
                if self.lacking.get(x) == value:
                    continue
                r = value / 60_000
                ring = [[x - r, y - r], [x + r, y - r], [x + r, y + r], [x - r, y + r], [x - r, y - r]]
                properties = {"group_index": index, "value": value, "center": [x, y + self.snapped.get(x, 0) / 110_575]}
                properties |= {"total_pop": 10 * value} if counted and self.population else {}
                features.append({"properties": properties, "geometry": {"type": "Polygon", "coordinates": [ring]}})
        return 200, {"type": "FeatureCollection", "features": features}, {"Content-Type": "application/geo+json"}
