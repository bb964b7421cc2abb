"""The rules of docs/simulation.md, written again as plainly as possible. It shares no code with the plugin.

Every stop is a junction. A place is (a, b, share of the road from a to b), and a junction n is (n, n, 0).
"""

import math
from dataclasses import dataclass, field

import numpy as np


@dataclass
class Town:
    roads: dict  # minutes by (from, to)
    bases: list
    hospitals: list

    def __post_init__(self):
        count = 1 + max(max(road) for road in self.roads)
        self.far = np.where(np.eye(count), 0, math.inf)
        for road, minutes in self.roads.items():
            self.far[road] = minutes
        for via in range(count):
            self.far = np.minimum(self.far, self.far[:, [via]] + self.far[[via]])

    def exits(self, place, goal):
        """Ahead, and back where the road is two-way: the minutes in all, and the first stretch."""
        a, b, share = place
        if a == b:
            return [(self.far[a, goal], place)]
        ways = [(a, b, share)] + [(b, a, 1 - share)] * ((b, a) in self.roads)
        return [(self.roads[u, v] * (1 - done) + self.far[v, goal], (u, v, done)) for u, v, done in ways]

    def minutes(self, place, goal):
        return min(self.exits(place, goal))[0]

    def after(self, place, goal, minutes):
        a, b, share = min(self.exits(place, goal))[1]
        while True:
            whole = self.roads.get((a, b), 0)
            if minutes < whole * (1 - share):
                return a, b, share + minutes / whole
            minutes -= whole * (1 - share)
            if b == goal:
                return b, b, 0
            a, share = b, 0
            b = min((own + self.far[v, goal], v) for (u, v), own in self.roads.items() if u == a)[1]


@dataclass
class Call:
    minute: float
    node: int
    priority: int
    scene: float
    taken: bool
    needs: list  # a type, or None for any, for each unit
    passes: int = 0  # bases that are passed over


@dataclass
class Crew:
    name: str
    home: int
    kind: str
    hours: tuple = (0, 24)  # on duty, every day
    state: str = "off"  # or waiting, returning, called
    base: int = 0
    job: tuple = ()
    sent_from: str = ""
    drive: tuple = ()  # place, goal, start, end
    free_at: float = 0
    free_node: int = 0

    def on_duty(self, now):
        return (now / 60 - self.hours[0]) % 24 < (self.hours[1] - self.hours[0]) % 24 or self.hours == (0, 24)


@dataclass
class Simulator:
    town: Town
    crews: list
    dispatch: int
    queue: bool
    delay: float
    handover: float
    routine: float = 1
    routine_priority: float = math.inf
    speeds: tuple = (1,) * 24
    covers: list = None  # for marginal cover: the weight of each point and the bases that reach it
    orders: list = field(default_factory=list)  # of another policy, to follow: when, which crew, to which base
    trips: dict = field(default_factory=dict)  # by (call, unit of it): the crew, its arrival, and whence it came
    waiting: list = field(default_factory=list)

    def run(self, calls):
        self.calls, coming, hour = calls, list(range(len(calls))), math.ceil(calls[0].minute / 60)
        self.change_shifts(calls[0].minute)
        while coming or self.waiting or any(crew.state in ("called", "returning") for crew in self.crews):
            events = [(60 * hour, 0, 0)] + [(calls[k].minute, 1, k) for k in coming[:1]]
            events += [(crew.free_at, 2, k) for k, crew in enumerate(self.crews) if crew.state == "called"]
            events += [(crew.drive[3], 3, k) for k, crew in enumerate(self.crews) if crew.state == "returning"]
            now, what, k = min(events)
            if what == 0:
                self.change_shifts(now)
                hour += 1
            elif what == 1:
                for unit in range(len(calls[coming.pop(0)].needs)):
                    self.answer((k, unit), now, self.queue)
            elif what == 2:
                self.free(self.crews[k], now)
            else:
                self.wait(self.crews[k], now)
            # Units that came together are freed together.
            settled = not any(crew.state == "called" and crew.free_at < now + 1e-6 for crew in self.crews)
            while what in (1, 2) and settled and self.orders and self.orders[0][0] < now + 1e-6:
                _, number, base = self.orders.pop(0)
                self.redirect(self.crews[number], base, now)
        return self.trips

    def redirect(self, crew, base, now):
        assert crew.state in ("waiting", "returning")
        place, goal = self.place(crew, now), self.town.bases[base]
        crew.state, crew.base = "returning", base
        crew.drive = place, goal, now, now + self.timed(self.town.minutes(place, goal), now, False)

    def change_shifts(self, now):
        for crew in self.crews:
            if crew.on_duty(now) and crew.state == "off":
                crew.base = crew.home
                self.wait(crew, now)
            elif not crew.on_duty(now) and crew.state != "called":
                crew.state = "off"

    def place(self, crew, now):
        if crew.state == "waiting":
            return (self.town.bases[crew.base],) * 2 + (0,)
        place, goal, start, end = crew.drive
        if now <= start:
            return place
        return self.town.after(place, goal, self.town.minutes(place, goal) * (now - start) / (end - start))

    def suits(self, crew, job):
        needs = self.calls[job[0]].needs
        came = [self.trips[job[0], unit][0] for unit in range(len(needs)) if (job[0], unit) in self.trips]
        return needs[job[1]] in (None, crew.kind) and crew.name not in came

    def answer(self, job, now, may_wait):
        call, choices = self.calls[job[0]], []
        for k, crew in enumerate(self.crews):
            divertible = self.dispatch == 2 and crew.state == "called" and now < crew.drive[3] and crew.on_duty(now)
            if self.suits(crew, job) and (
                crew.state == "waiting"
                or (crew.state == "returning" and self.dispatch)
                or (divertible and self.calls[crew.job[0]].priority > call.priority)
            ):
                order = ("waiting", "returning", "called").index(crew.state)
                choices.append((round(self.town.minutes(self.place(crew, now), call.node), 9), order, k))
        if not choices:
            self.waiting += [job] * may_wait
            return
        firsts = {}
        for *_, k in sorted(choices):
            own = self.crews[k]
            preparing = own.state == "called" and own.sent_from == "base" and now <= own.drive[2]
            firsts.setdefault(own.home if own.state == "called" and not preparing else own.base, own)
        crew = list(firsts.values())[: call.passes + 1][-1]
        whence, dropped = {"waiting": "base", "returning": "road", "called": "diverted"}[crew.state], crew.job
        self.send(crew, job, self.place(crew, now), now, whence)
        if whence == "diverted":
            del self.trips[dropped]
            self.answer(dropped, now, True)

    def timed(self, minutes, start, sirens):
        return minutes * (1 if sirens else self.routine) / self.speeds[int(start // 60) % 24]

    def send(self, crew, job, place, now, whence):
        call, town, start = self.calls[job[0]], self.town, now + self.delay
        arrival = start + self.timed(town.minutes(place, call.node), start, call.priority < self.routine_priority)
        crew.state, crew.job, crew.drive = "called", job, (place, call.node, start, arrival)
        crew.free_at, crew.free_node, crew.sent_from = arrival + call.scene, call.node, whence
        if call.taken and job[1] == 0:
            minutes, crew.free_node = min((town.far[call.node, node], node) for node in town.hospitals)
            crew.free_at += self.timed(minutes, crew.free_at, False) + self.handover
        self.trips[job] = crew.name, arrival, whence

    def take_waiting(self, crew, place, now, whence):
        jobs = [(self.calls[job[0]].priority, job) for job in self.waiting if self.suits(crew, job)]
        if jobs:
            self.waiting.remove(min(jobs)[1])
            self.send(crew, min(jobs)[1], place, now, whence)
        return bool(jobs)

    def wait(self, crew, now):
        crew.state = "waiting"
        self.take_waiting(crew, self.place(crew, now), now, "base")

    def free(self, crew, now):
        place, crew.state = (crew.free_node, crew.free_node, 0), "off"
        if not crew.on_duty(now) or (self.dispatch and self.take_waiting(crew, place, now, "freed")):
            return
        drives = [self.timed(self.town.minutes(place, node), now, False) for node in self.town.bases]
        crew.base = crew.home
        if self.covers:
            held = {own.base for own in self.crews if own.state in ("waiting", "returning") and own.kind == crew.kind}
            gains = [sum(w for w, by in self.covers if base in by and not by & held) for base in range(len(drives))]
            if max(gains):
                crew.base = max(range(len(drives)), key=lambda base: (gains[base], base == crew.home, -drives[base]))
        crew.state, crew.drive = "returning", (place, self.town.bases[crew.base], now, now + drives[crew.base])
