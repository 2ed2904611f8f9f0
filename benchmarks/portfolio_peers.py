"""The benchmark's bill in other engines. Each function takes the sites, prepares them untimed, and gives the call to time."""

import math

import numpy as np
from portfolio_bills import DAYS, HOLIDAYS, STARTS, is_daytime


def _whole_yen(kw, power_factor, days, daytime, night):
    """From whole kWh, in int64."""
    percent = np.where(daytime + night == 0, 50, 185 - power_factor)
    return (46_750 * kw * percent * days + 100 * DAYS * (299 * daytime + 248 * night)) // (10_000 * DAYS)


def floor(sites):
    """No rules, no units, no checks and no ids: half-hours come as a ready matrix."""

    def from_totals():
        return _whole_yen(*sites[:3], (sites.daytime + 5) // 10, (sites.night + 5) // 10)

    def from_half_hours():
        daytime = sites.slots @ is_daytime(STARTS, HOLIDAYS).astype(np.int64)
        return _whole_yen(*sites[:3], daytime, sites.slots.sum(axis=1) - daytime)

    return from_totals if sites.slots is None else from_half_hours


def openfisca(sites, result="total"):
    """Money in its float variables, as its template teaches."""
    from openfisca_core.entities import build_entity
    from openfisca_core.model_api import MONTH, ParameterNode, Variable
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem

    entity = build_entity(key="site", plural="sites", label="Site", is_person=True)
    system, rates = TaxBenefitSystem([entity]), {"basic": 467.5, "daytime": 2.99, "night": 2.48}
    system.parameters = ParameterNode(
        "", data={k: {"values": {"2023-04-01": {"value": v}}} for k, v in rates.items()}
    )

    def basic_charge(site, month, rates):
        is_unused = site("daytime", month) + site("night", month) == 0
        share = np.where(is_unused, 0.5, (185 - site("power_factor", month)) / 100)
        return rates(month).basic * site("kw", month) * share * site("days", month) / DAYS

    def energy_charge(site, month, rates):
        return rates(month).daytime * site("daytime", month) + rates(month).night * site("night", month)

    def in_integers(site, month):
        return _whole_yen(
            *(
                site(name, month).astype(np.int64)
                for name in ("kw", "power_factor", "days", "daytime", "night")
            )
        )

    inputs = {"kw": sites.kw, "power_factor": sites.power_factor, "days": sites.days}
    inputs |= {"metered_daytime": sites.daytime / 10, "metered_night": sites.night / 10}
    variables = {name: (float if name.startswith("metered") else int, None) for name in inputs} | {
        "daytime": (int, lambda site, month: np.floor(site("metered_daytime", month) + 0.5)),
        "night": (int, lambda site, month: np.floor(site("metered_night", month) + 0.5)),
        "basic_charge": (float, basic_charge),
        "energy_charge": (float, energy_charge),
        "total": (
            int,
            lambda site, month: np.floor(site("basic_charge", month) + site("energy_charge", month)),
        ),
        "total_in_integers": (int, in_integers),
    }
    for name, (kind, formula) in variables.items():
        body = {"value_type": kind, "entity": entity, "definition_period": MONTH}
        system.add_variable(type(name, (Variable,), body | ({"formula": formula} if formula else {})))
    # In the engine's own types, so that it has nothing to convert.
    inputs = {name: values.astype(system.variables[name].dtype) for name, values in inputs.items()}

    def run():
        simulation = SimulationBuilder().build_default_simulation(system, len(sites.kw))
        for name, values in inputs.items():
            simulation.set_input(name, "2023-07", values)
        return simulation.calculate(result, "2023-07")

    return run


def openfisca_in_integers(sites):
    """Exact, by leaving the engine's types: sen are scaled by hand inside one formula."""
    return openfisca(sites, "total_in_integers")


def zen(sites):
    """One expression node, in one batch. It divides last, since its decimals would round a third."""
    import zen

    steps = {
        "daytime": "floor(metered_daytime + 0.5)",
        "night": "floor(metered_night + 0.5)",
        "monthly": "467.50 * kw * ($.daytime + $.night == 0 ? 0.5 : (185 - power_factor) / 100)",
        "total": f"floor($.monthly * days / {DAYS} + 2.99 * $.daytime + 2.48 * $.night)",
    }
    content = {"expressions": [{"id": key, "key": key, "value": value} for key, value in steps.items()]}
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "bill", "name": "bill", "type": "expressionNode", "content": content},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "bill"},
            {"id": "b", "sourceId": "bill", "targetId": "out"},
        ],
    }
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"bill": graph}}})
    names = ("kw", "power_factor", "days", "metered_daytime", "metered_night")
    columns = (column.tolist() for column in (*sites[:3], sites.daytime / 10, sites.night / 10))
    requests = [
        {"key": "bill", "context": dict(zip(names, site, strict=True))} for site in zip(*columns, strict=True)
    ]
    return lambda: [answer["data"]["result"]["total"] for answer in engine.evaluate_batch(requests)]


def pysam(sites):
    """It takes only whole years, so each run is given twelve sites' Julys, packed into its twelve months.

    It has no contract power, power factor, proration or rounding: those are done here. A July is longer than some months,
    so the half-hours that do not fit are added to a month's last two, one at each rate.
    """
    from PySAM import Utilityrate5

    lengths, daytime = (
        48 * np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]),
        is_daytime(STARTS, HOLIDAYS),
    )
    rates = np.concatenate([[*np.where(daytime, 2.99, 2.48)[: length - 2], 2.99, 2.48] for length in lengths])
    model = Utilityrate5.new()
    model.Lifetime.assign({"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0})
    model.SystemOutput.assign({"gen": [0.0] * len(rates), "degradation": [0]})
    model.ElectricityRates.assign(
        {
            "en_electricity_rates": 1,
            "ur_metering_option": 4,
            "ur_ec_sched_weekday": [[1] * 24] * 12,
            "ur_ec_sched_weekend": [[1] * 24] * 12,
            "ur_ec_tou_mat": [[1, 1, 1e38, 0, 0, 0]],
            "ur_en_ts_buy_rate": 1,
            "ur_ts_buy_rate": rates.tolist(),
        }
    )

    def month(slots, length):
        rest, is_day = slots[length - 2 :], daytime[length - 2 :]
        return [*slots[: length - 2], rest[is_day].sum(), rest[~is_day].sum()]

    count = len(sites.kw)
    years = [
        (
            2.0
            * np.concatenate(
                [month(sites.slots[(first + n) % count], length) for n, length in enumerate(lengths)]
            )
        ).tolist()
        for first in range(0, count, 12)
    ]
    shares = np.where(sites.daytime + sites.night == 0, 0.5, (185 - sites.power_factor) / 100)
    basic = (467.5 * sites.kw * shares * sites.days / DAYS).tolist()

    def run():
        charges = []
        for load in years:
            model.Load.load = load
            model.execute(0)
            charges += model.Outputs.year1_monthly_utility_bill_wo_sys
        return [math.floor(fixed + charge) for fixed, charge in zip(basic, charges, strict=False)]

    return run
