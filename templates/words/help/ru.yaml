
help:
  calcsheet:
    about: Расчётные записки для коротких железобетонных элементов.
    example: calcsheet init консоль -o к1.yaml
  build:
    about: Составить расчётную записку.
    example: calcsheet build к1.yaml -o к1.pdf
    options:
      output: "Файл .pdf, .docx (Word) или .html; с --split папка. По умолчанию: PDF рядом с исходным файлом."
      split: Отдельная записка в PDF на каждый элемент.
      brief: Сводка и таблицы проверок, без выкладок.
      no_cache: Не использовать и не сохранять свёрстанные страницы.
      reinforcement: Добавить схему армирования и спецификацию каждого элемента.
      typical: По одному элементу каждого типа полностью, и все элементы в таблицах.
  shared:
    since: Выпущенная записка. auto сохраняет её армирование, а в новой записке перечисляются изменения.
    lang: "По умолчанию: как в исходных данных, иначе ru."
    sheet: Лист книги, на котором находится ведомость.
    templates: Шаблоны вашей организации.
    jobs: "Число процессов вёрстки. По умолчанию: по числу ядер, но не более 61."
    help: Показать эту справку.
    version: Показать версию.
  check:
    about: Показать проверки, не составляя записку.
    example: calcsheet check schedule.xlsx -o results.xlsx
    options:
      as_json: Вывести все величины и проверки в JSON.
      output: Записать также таблицу результатов в .xlsx или .csv.
  init:
    about: Создать исходный файл с пояснениями, готовый к расчёту.
    example: calcsheet init консоль -o к1.yaml
    options:
      output: "По умолчанию: на экран; с --schedule в schedule.xlsx."
      schedule: "Книга Excel: строка на элемент."
  schema:
    about: Вывести схему JSON исходных данных для редакторов.
    example: calcsheet schema -o calcsheet.schema.json
    options:
      output: "Файл .json. По умолчанию: на экран."
  capacity:
    about: Найти несущую способность и предельный множитель нагрузок.
    example: calcsheet capacity k1.yaml --of Краны
    options:
      of: Увеличивать только нагрузку с этим названием.
      as_json: Вывести результаты в JSON.
      output: Также записать таблицу в .xlsx или .csv.
  design:
    about: Подобрать арматуру, заданную как auto.
    example: calcsheet design к1.yaml -o designed.yaml
    options:
      output: "Куда записать данные с подобранной арматурой. По умолчанию: на экран."
  detail:
    about: Составить спецификации арматуры или чертёж армирования.
    example: calcsheet detail к1.yaml -o арматура.dxf
    options:
      output: "Книга .xlsx или чертёж .dxf. По умолчанию: книга рядом с исходным файлом."
      as_json: Вывести стержни и пластины в JSON.
  chart:
    about: Построить график разрушающей нагрузки и нагрузки образования трещин.
    example: calcsheet chart к1.yaml --vary a=100:500 -o chart.png
    options:
      output: Рисунок .svg, .png или .pdf либо числа в .csv.
      vary: "По умолчанию: первый график элемента."
      variant: Вариант для сравнения; можно повторять.
      member: Без этого параметра сравниваются все элементы файла.
      points: "Число точек. По умолчанию: 41."
  validate:
    about: Сравнить методику с результатами испытаний.
    example: calcsheet validate beams.csv -o plot.png
    options:
      as_json: Вывести статистику и отношения по каждому образцу.
      output: Построить также график в .svg, .png или .pdf.
  verify:
    about: Пересчитать записку по вложенным в неё данным и сравнить.
    example: calcsheet verify к1.pdf
    options:
      extract: Извлечь исходные данные, ничего не сравнивая.
      output: "Куда пишет --extract. По умолчанию: на экран."
  serve:
    about: Открыть в браузере таблицу элементов с чертежами и запиской.
    example: calcsheet serve к1.yaml
    options:
      port: 0 означает любой свободный порт.
      no_browser: Не открывать браузер.
  page:
    usage: "Вызов:"
    any_options: "[ПАРАМЕТРЫ]"
    options: Параметры
    commands: Команды
    example: Пример
    statuses: "Код завершения: 0, если все проверки выполнены; 1, если нет; 2 при ошибке в данных."
  mistake:
    see: "Справка: {command} --help"
    command: "Нет команды «{name}». Есть: {choices}."
    option: Нет параметра {name}.
    missing: Нужно указать {name}.
    needs_value: После {name} нужно значение.
    takes_no_value: Параметр {name} пишется без значения.
    range: Для {name} нужно целое число от {least} до {most}.
    extra: "Лишние аргументы: {names}. Имя с пробелами заключите в кавычки."
    other: "Не удаётся разобрать команду: {detail}"
  diff:
    about: Показать различия двух выпусков. Каждый из них — записка или исходные данные.
    example: calcsheet diff выпуск1.pdf ведомость.xlsx -o изменения.xlsx
    options:
      output: Записать изменения также в файл .xlsx или .csv.
# The commands' help, in Russian.
