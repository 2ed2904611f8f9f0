# A made-up overlay that adds a flat-rate service and states no charge for it.
id: new-service
extends: chubu-pg-wheeling@2023-04-01

removes: [services]

choices:
  services:
    lighting_flat: {ja: 電灯定額接続送電サービス, en: "lighting, flat rate"}
    lighting_standard: {ja: 電灯標準接続送電サービス, en: "lighting, standard"}
    lighting_time_of_use: {ja: 電灯時間帯別接続送電サービス, en: "lighting, time of use"}
    lighting_energy_only: {ja: 電灯従量接続送電サービス, en: "lighting, energy only"}
    power_standard: {ja: 動力標準接続送電サービス, en: "power, standard"}
    power_time_of_use: {ja: 動力時間帯別接続送電サービス, en: "power, time of use"}
    power_energy_only: {ja: 動力従量接続送電サービス, en: "power, energy only"}
    high_standard: {ja: 高圧標準接続送電サービス, en: "high voltage, standard"}
    high_time_of_use: {ja: 高圧時間帯別接続送電サービス, en: "high voltage, time of use"}
    high_energy_only: {ja: 高圧従量接続送電サービス, en: "high voltage, energy only"}
    extra_high_standard: {ja: 特別高圧標準接続送電サービス, en: "extra-high voltage, standard"}
    extra_high_time_of_use: {ja: 特別高圧時間帯別接続送電サービス, en: "extra-high voltage, time of use"}
    extra_high_energy_only: {ja: 特別高圧従量接続送電サービス, en: "extra-high voltage, energy only"}
    lighting_temporary_flat: {ja: 電灯臨時定額接続送電サービス, en: "lighting, temporary, flat rate"}
    lighting_temporary: {ja: 電灯臨時接続送電サービス, en: "lighting, temporary"}
    power_temporary_flat: {ja: 動力臨時定額接続送電サービス, en: "power, temporary, flat rate"}
    power_temporary: {ja: 動力臨時接続送電サービス, en: "power, temporary"}
    high_temporary: {ja: 高圧臨時接続送電サービス, en: "high voltage, temporary"}
    extra_high_temporary: {ja: 特別高圧臨時接続送電サービス, en: "extra-high voltage, temporary"}
    street_flat: {ja: 街路灯定額, en: "street lighting, flat rate"}

amends:
  service_plan:
    - when: service_on_day == street_flat
      value: flat
