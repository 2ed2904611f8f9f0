# What `yakkan diff --impact` takes as a bill's energy and as its class. No bill reads this.

impact:
  energy: billed_energy
  by: [supply_voltage, service]
