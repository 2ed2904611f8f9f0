# The discounts for curtailed supply end, on the main line and on the reserve line.
replaces:
  reserve_charge:
    cases:
      - when: has_reserve
        value: round_down(prorated_reserve_charge, 1円)
      - value: 0円

removes:
  - supply_lines
  - curtailments
  - discounted_line
  - curtailment_events
  - discounted_line_power
  - counts_by_day
  - monthly_discount_base
  - curtailed_dates
  - curtailed_time_on_date
  - lost_dates
  - curtailed_days
  - daily_discount_rate
  - lost_date_discount
  - timed_curtailments
  - curtailment_base
  - curtailed_contract_power
  - power_limit_time
  - energy_limit_time
  - corrected_curtailment_time
  - curtailment_bases
  - lost_hours
  - curtailed_hours
  - hourly_discount_rate
  - lost_hours_discount
  - full_curtailment_discount
  - discounted_charge
  - capped_curtailment_discount
  - curtailment_discount
  - is_notified_works
  - is_counted_curtailment
  - counted_curtailments
  - reserve_curtailment_discount
  - curtailment_priced_by_its_day
  - limits_weighted_by_hour_only
  - curtailment_discount_is_capped
  - earliest_works_left_out
