# The page's download dialog, in Russian.

web:
  downloads:
    open: Скачать…
    title: Скачать
    note: Расчётная записка
    members: Элементы
    members_one: Только {mark}
    members_all: Все ({total})
    detail: Состав
    detail_full: Полная
    detail_full_help: весь ход расчёта каждого элемента
    detail_typical: Типовая
    detail_typical_help: по одному элементу каждого типа полностью, все — в таблицах
    detail_brief: Краткая
    detail_brief_help: проверки каждого элемента без хода расчёта
    format: Формат
    format_pdf: PDF
    format_docx: Word
    lang: Язык
    lang_ru: Русский
    lang_en: Английский
    lang_both: Оба
    start: Скачать записку
    cancel: Отменить
    close: Закрыть
    workbooks: Книги Excel
    schedule: Ведомость
    schedule_help: "Все элементы: можно править в Excel и открыть снова. Титул, штамп и графики в неё не входят."
    results: Результаты
    results_help: Коэффициенты использования и вывод по каждому элементу.
    blank: Шаблон
    blank_help: Ведомость для заполнения, с примерами и списком ключей.
    one_failing: Элемент {mark} не проходит. Это будет указано в записке.
    failing: "Не проходят: {count} из {total} ({marks}). Это будет указано в записке."
    faulty: "Ошибки в данных: {marks}. Чтобы получить записку, исправьте их."
    pending: "Ещё не рассчитано элементов: {count}. Среди них могут быть непроходящие."
    no_members: Элементов пока нет.
    reading: Чтение данных…
    working_out: "Расчёт элементов: {done} из {total}"
    laying_out: "Вёрстка частей: {done} из {total}"
    drawing: "Вставка рисунков: {done} из {total}"
    joining: Сборка файла…
    writing: Запись книги…
    cancelled: Отменено. Файл не скачан.
    done: Скачан файл {name}
    done_failing: "Непроходящих элементов в нём: {count} ({marks})."
    refused: "Файл не скачан:"
    losses: "Ведомость отличается от данных на странице:"
    case: сочетание {number}
    charts: Графики
    unmarked: № {number}
    more: и ещё {count}

download_name:
  schedule: ведомость
  results: результаты
  blank: шаблон-ведомости

error:
  job_died: процесс, готовивший файл, аварийно завершился, возможно из-за нехватки памяти. Повторите или выберите меньше элементов.
  server_stopped: calcsheet остановлен раньше, чем файл был готов.
  not_in_schedule: это значение нельзя записать в ведомость без потерь. Чтобы не потерять его, сохраните YAML.
  one_language_in_schedule: в ячейке текст хранится на одном языке, поэтому перевод не записан.
  merged_in_schedule: марка повторяется, а в ведомости строки с одной маркой считаются одним элементом.
  unread_from_schedule: этот элемент не будет прочитан из ведомости. Чтобы не потерять его, сохраните YAML.
