front:
  summary: Сводная ведомость
