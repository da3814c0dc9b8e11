function rookery_objective(link, run)
% The user's objective, for one run. A count of points and their coordinates come in, and a count of 0 ends the run.
  objective = str2func(run.name);
  while true
    count = fread(link.input, 1, 'double');
    if isempty(count) || count == 0
      return
    end
    points = fread(link.input, [run.dim, count], 'double').';
    answers = zeros(1 + run.constraints + run.equalities, count);
    for k = 1:count
      if run.equalities > 0
        [value, constraints, equalities] = objective(points(k, :));
        answers(2:end, k) = [checked(constraints, run.constraints, 'its constraints')
                             checked(equalities, run.equalities, 'its equalities')];
      elseif run.constraints > 0
        [value, constraints] = objective(points(k, :));
        answers(2:end, k) = checked(constraints, run.constraints, 'its constraints');
      else
        value = objective(points(k, :));
      end
      answers(1, k) = checked(value, 1, 'its value');
    end
    fwrite(link.output, [0; numel(answers); answers(:)], 'double');
    fflush(link.output);
  end
end

function numbers = checked(numbers, count, what)
  if ~isnumeric(numbers) && ~islogical(numbers)
    error('it returned a %s as %s', class(numbers), what);
  elseif numel(numbers) ~= count
    error('it returned %d numbers as %s, in place of %d', numel(numbers), what, count);
  elseif ~isreal(numbers)
    error('it returned a complex number as %s', what);
  end
  numbers = double(numbers(:));
end
